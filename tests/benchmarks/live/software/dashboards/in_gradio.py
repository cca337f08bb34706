"""A diary of symptoms, and a helper to chat with."""

import os

import gradio as gr
from records import CITIES, save


def save_day(level, city):
    save("pain", level)
    save("clinic", city)


def answer(message, _history):
    save("message", message)
    return "Noted."


with gr.Blocks(title="Diary") as diary:
    pain = gr.Slider(0, 10, value=2, step=1, label="Pain today", elem_id="pain")
    clinic = gr.Dropdown(CITIES, value="Athens", label="Clinic", elem_id="clinic")
    gr.Button("Save", elem_id="save").click(save_day, [pain, clinic])
with diary.route("Chat", "/chat"):
    gr.ChatInterface(answer)
diary.launch(server_name="127.0.0.1", server_port=int(os.environ["PORT"]), ssr_mode=False)
