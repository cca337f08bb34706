"""Turns the published weights of a Llama-style language model into an 8-bit graph for ONNX Runtime."""

from __future__ import annotations

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

GRAPH = "model.onnx"
WEIGHTS = "model.data"
EMBEDDINGS = "embeddings.npy"
MOST_TOKENS = 1024
_BLOCK = 64  # weights that share a scale. One scale for a whole matrix wrecks so small a model.
_CONTRIB = "com.microsoft"


def read_safetensors(path: Path) -> dict[str, NDArray[np.uint16]]:
    """Returns each tensor of the file as the bits of its bfloat16 values."""
    with path.open("rb") as file:
        (length,) = struct.unpack("<Q", file.read(8))
        header = json.loads(file.read(length))
        bits = np.fromfile(file, "<u2")
    header.pop("__metadata__", None)
    return {
        name: bits[entry["data_offsets"][0] // 2 : entry["data_offsets"][1] // 2].reshape(entry["shape"])
        for name, entry in header.items()
    }


def from_bfloat16(bits: NDArray[np.uint16]) -> NDArray[np.float32]:
    return (bits.astype(np.uint32) << 16).view(np.float32)


class _GraphBuilder:
    """Collects nodes and their constants."""

    def __init__(self, tensors: dict[str, NDArray[np.uint16]], epsilon: float) -> None:
        self.nodes: list[Any] = []
        self.constants: list[Any] = []
        self._tensors = tensors
        self._epsilon = epsilon

    def constant(self, values: NDArray[Any]) -> str:
        from onnx import numpy_helper

        self.constants.append(numpy_helper.from_array(values, f"constant{len(self.constants)}"))
        return str(self.constants[-1].name)

    def node(self, operator: str, *inputs: str, outputs: tuple[str, ...] = (), **attributes: Any) -> str:
        from onnx import helper

        outputs = outputs or (f"value{len(self.nodes)}",)
        self.nodes.append(helper.make_node(operator, inputs, outputs, **attributes))
        return outputs[0]

    def normalised(self, value: str, name: str) -> str:
        """Adds an RMS normalisation with the named gain, and returns its output."""
        gain = self.constant(from_bfloat16(self._tensors[f"{name}.weight"]))
        return self.node("SimplifiedLayerNormalization", value, gain, axis=-1, epsilon=self._epsilon)

    def product(self, value: str, *names: str, outputs: tuple[str, ...] = ()) -> str:
        """Adds a product with the named matrices, stacked and quantised to 8 bits, and returns its output."""
        matrix = from_bfloat16(np.vstack([self._tensors[f"{name}.weight"] for name in names]))
        rows, columns = matrix.shape
        blocks = matrix.reshape(rows, -1, _BLOCK)
        scales = np.maximum(np.abs(blocks).max(axis=2, keepdims=True), 1e-12) / np.float32(127)
        steps = (np.rint(blocks / scales) + 128).astype(np.uint8)
        return self.node(
            "MatMulNBits",
            value,
            self.constant(steps),
            self.constant(scales.ravel()),
            outputs=outputs,
            domain=_CONTRIB,
            K=columns,
            N=rows,
            bits=8,
            block_size=_BLOCK,
            accuracy_level=4,
        )


def build_graph(folder: Path) -> None:
    """Writes the ONNX graph into a folder that holds `config.json` and `model.safetensors`.

    The graph takes the new tokens' embeddings [1, tokens, width] and each layer's earlier keys and values. It gives
    the next token's logits, and the longer keys and values.
    """
    import onnx
    from onnx import TensorProto, helper

    config = json.loads((folder / "config.json").read_bytes())
    tensors = read_safetensors(folder / "model.safetensors")
    width = config["hidden_size"]
    heads = config["num_attention_heads"]
    key_value_heads = config["num_key_value_heads"]
    graph = _GraphBuilder(tensors, config["rms_norm_eps"])
    head_size = width // heads
    angles = np.outer(
        np.arange(MOST_TOKENS), config["rope_theta"] ** (-np.arange(0, head_size, 2) / head_size)
    )
    rotary_tables = [graph.constant(wave(angles).astype(np.float32)) for wave in (np.cos, np.sin)]
    value = "embeddings"
    caches = list[str]()
    for number in range(config["num_hidden_layers"]):
        layer = f"model.layers.{number}"
        cache = (f"keys{number}", f"values{number}")
        caches += cache
        packed = graph.product(
            graph.normalised(value, f"{layer}.input_layernorm"),
            *(f"{layer}.self_attn.{part}_proj" for part in "qkv"),
        )
        attended = graph.node(
            "GroupQueryAttention",
            packed,
            "",
            "",
            *cache,
            "last",
            "length",
            *rotary_tables,
            outputs=(f"attended{number}", *(f"new_{name}" for name in cache)),
            domain=_CONTRIB,
            num_heads=heads,
            kv_num_heads=key_value_heads,
            do_rotary=1,
        )
        value = graph.node("Add", value, graph.product(attended, f"{layer}.self_attn.o_proj"))
        inner = graph.normalised(value, f"{layer}.post_attention_layernorm")
        gate, up = (graph.product(inner, f"{layer}.mlp.{part}_proj") for part in ("gate", "up"))
        gated = graph.node("Mul", graph.node("Mul", gate, graph.node("Sigmoid", gate)), up)
        value = graph.node("Add", value, graph.product(gated, f"{layer}.mlp.down_proj"))
    last = graph.node("Gather", value, graph.constant(np.array([-1], np.int64)), axis=1)
    graph.product(graph.normalised(last, "model.norm"), "model.embed_tokens", outputs=("logits",))

    def floats(name: str, *shape: int | str) -> Any:
        return helper.make_tensor_value_info(name, TensorProto.FLOAT, shape)

    inputs = [
        floats("embeddings", 1, "new", width),
        helper.make_tensor_value_info("last", TensorProto.INT32, [1]),
        helper.make_tensor_value_info("length", TensorProto.INT32, []),
        *(floats(name, 1, key_value_heads, "earlier", head_size) for name in caches),
    ]
    outputs = [
        floats("logits", 1, 1, config["vocab_size"]),
        *(floats(f"new_{name}", 1, key_value_heads, "all", head_size) for name in caches),
    ]
    model = helper.make_model(
        helper.make_graph(graph.nodes, "words", inputs, outputs, graph.constants),
        opset_imports=[helper.make_opsetid("", 21), helper.make_opsetid(_CONTRIB, 1)],
        ir_version=10,
    )
    (folder / WEIGHTS).unlink(missing_ok=True)  # ONNX would append to what a broken attempt left
    onnx.save_model(model, str(folder / GRAPH), save_as_external_data=True, location=WEIGHTS)
    (folder / WEIGHTS).chmod((folder / GRAPH).stat().st_mode)  # for a folder that several accounts share
    np.save(folder / EMBEDDINGS, tensors["model.embed_tokens.weight"])
