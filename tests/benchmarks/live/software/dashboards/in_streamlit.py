"""A diary of symptoms, and a helper to chat with."""

import streamlit as st
from records import CITIES, save

if "chat" in st.query_params:
    messages = st.session_state.setdefault("messages", ["How was your night?"])
    if message := st.chat_input("Your answer"):
        save("message", message)
        messages.append(message)
    for text in messages:
        st.chat_message("user").text(text)
else:
    pain = st.slider("Pain today", 0, 10, 2)
    clinic = st.selectbox("Clinic", CITIES)
    note = st.text_input("Note")
    if st.button("Save"):
        save("pain", pain)
        save("visit", [clinic, note])
        st.success("Saved.")
