"""Wayland's idle-inhibit protocol, for compositors with no D-Bus service. Qt has no call for it."""

from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char_p, c_int, c_uint32, c_void_p

# The opcodes of the protocol's requests.
_GET_REGISTRY = 1
_BIND = 0
_DESTROY = 0
_CREATE_INHIBITOR = 1

_AND_FREE = 1  # the flag that also destroys the proxy
_LOWEST_ADDRESS = 0x10000  # an older Qt numbers its windows instead


class _Message(ctypes.Structure):
    _fields_ = (("name", c_char_p), ("signature", c_char_p), ("types", POINTER(c_void_p)))


class _Interface(ctypes.Structure):
    _fields_ = (
        ("name", c_char_p),
        ("version", c_int),
        ("request_count", c_int),
        ("requests", POINTER(_Message)),
        ("event_count", c_int),
        ("events", c_void_p),
    )


def _interface(name: bytes, *requests: tuple[bytes, bytes]) -> _Interface:
    messages = (_Message * len(requests))(*(_Message(*request, (c_void_p * 2)()) for request in requests))
    return _Interface(name, 1, len(requests), messages, 0, None)


_MANAGER = _interface(b"zwp_idle_inhibit_manager_v1", (b"destroy", b""), (b"create_inhibitor", b"no"))
_INHIBITOR = _interface(b"zwp_idle_inhibitor_v1", (b"destroy", b""))
_Global = ctypes.CFUNCTYPE(None, c_void_p, c_void_p, c_uint32, c_char_p, c_uint32)
_GlobalGone = ctypes.CFUNCTYPE(None, c_void_p, c_void_p, c_uint32)


class IdleInhibitor:
    """Asks the compositor to keep the screen on while our window shows. Use it on the interface thread only."""

    def __init__(self) -> None:
        client = ctypes.CDLL("libwayland-client.so.0")
        self._client = client
        for name in ("wl_display_create_queue", "wl_proxy_create_wrapper", "wl_proxy_marshal_flags"):
            getattr(client, name).restype = c_void_p
        client.wl_proxy_marshal_flags.argtypes = (c_void_p, c_uint32, c_void_p, c_uint32, c_uint32)
        self._display = c_void_p()
        self._manager = c_void_p()
        self._inhibitor = c_void_p()
        self._surface = 0

    @property
    def supported(self) -> bool:
        return bool(self._manager)

    def hold(self, surface: int) -> None:
        """Keeps the screen on while the wl_surface at this address shows. An address of 0 releases it."""
        if surface > _LOWEST_ADDRESS and not self._display:
            self._display = self._display_of(surface)
            self._manager = self._bind_manager()
        if not self._manager or surface == self._surface:
            return
        if self._inhibitor:
            self._client.wl_proxy_marshal_flags(self._inhibitor, _DESTROY, None, 1, _AND_FREE)
        self._surface = surface
        self._inhibitor = c_void_p()
        if surface:
            self._inhibitor = self._make(
                self._manager, _CREATE_INHIBITOR, _INHIBITOR, None, c_void_p(surface)
            )
        self._client.wl_display_flush(self._display)

    def _display_of(self, surface: int) -> c_void_p:
        if hasattr(self._client, "wl_proxy_get_display"):
            self._client.wl_proxy_get_display.restype = c_void_p
            return c_void_p(self._client.wl_proxy_get_display(c_void_p(surface)))
        # Before libwayland 1.23 gave that call, a proxy's fourth word was always its display.
        return c_void_p((c_void_p * 4).from_address(surface)[3])

    def _make(self, parent: c_void_p, request: int, interface: _Interface, *arguments: object) -> c_void_p:
        """Sends a request that creates a Wayland object, and returns the new object's proxy."""
        return c_void_p(
            self._client.wl_proxy_marshal_flags(parent, request, ctypes.byref(interface), 1, 0, *arguments)
        )

    def _bind_manager(self) -> c_void_p:
        """Returns the compositor's idle-inhibit manager, or a null pointer if it has none."""
        client = self._client
        offered = dict[bytes, int]()
        # A queue of its own keeps these events from Qt's thread. It lasts, as the objects made on it do.
        queue = c_void_p(client.wl_display_create_queue(self._display))
        wrapper = c_void_p(client.wl_proxy_create_wrapper(self._display))
        client.wl_proxy_set_queue(wrapper, queue)
        registry = self._make(
            wrapper, _GET_REGISTRY, _Interface.in_dll(client, "wl_registry_interface"), None
        )
        client.wl_proxy_wrapper_destroy(wrapper)
        callbacks = (
            _Global(lambda _, __, number, name, ___: offered.update({name: number})),
            _GlobalGone(lambda *_: None),
        )
        listener = (c_void_p * 2)(*(ctypes.cast(callback, c_void_p) for callback in callbacks))
        client.wl_proxy_add_listener(registry, listener, None)
        client.wl_display_roundtrip_queue(self._display, queue)
        number = offered.get(_MANAGER.name)
        manager = c_void_p()
        if number is not None:
            manager = self._make(
                registry, _BIND, _MANAGER, c_uint32(number), _MANAGER.name, c_uint32(1), None
            )
        client.wl_proxy_destroy(registry)
        return manager
