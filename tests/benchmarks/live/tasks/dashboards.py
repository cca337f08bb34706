"""Gradio and Streamlit. Each value is checked as the server saved it."""

_GRADIO_DIARY = "document.querySelector('#pain input') && document.querySelector('#save')"
_STREAMLIT_DIARY = "document.querySelector('.stButton button') && document.querySelector('.stSlider [role=slider], .stSlider input')"
_STREAMLIT_PAIN = "Number(document.querySelector('[data-testid=stSliderThumbValue]').textContent)"


def gradio_pain_slider(person, sites):
    person.start_at(sites.gradio.url(), _GRADIO_DIARY)
    person.slide(
        "#pain [type=range]", "document.querySelector('#pain [type=range]').valueAsNumber", 5, (0, 10, 1)
    )
    person.click("#save")
    person.check_value(lambda: sites.gradio.saved("pain"), [5])


def gradio_dropdown(person, sites):
    person.start_at(sites.gradio.url(), _GRADIO_DIARY)
    person.open("#clinic input")
    person.clear()
    person.type("os")
    person.take_suggestion("Oslo", "[role=option] :: Oslo", "lo")
    person.done()
    person.click("#save")
    person.check_value(lambda: sites.gradio.saved("clinic"), ["Oslo"])


def gradio_chat(person, sites):
    person.start_at(sites.gradio.url("chat"), "document.querySelector('textarea')")
    person.write("textarea", "Slept\nwell")
    person.send("[data-testid=bot] :: Noted.")
    person.check_text(lambda: sites.gradio.saved("message"), ["Slept\nwell"])


def streamlit_pain_slider(person, sites):
    person.start_at(sites.streamlit.url(), _STREAMLIT_DIARY)
    person.slide(".stSlider [data-orientation=horizontal]", _STREAMLIT_PAIN, 4, (0, 10, 1))
    person.wait(0.5)
    person.click(".stButton button")
    person.check_value(lambda: sites.streamlit.saved("pain"), [4])


def streamlit_list_and_note(person, sites):
    person.start_at(sites.streamlit.url(), _STREAMLIT_DIARY)
    person.click(".stSelectbox input")
    person.choose_option("[role=option] :: Lisbon")
    person.write(".stTextInput input", "By taxi")
    person.done()
    person.click(".stButton button")
    person.check_text(lambda: sites.streamlit.saved("visit"), [["Lisbon", "By taxi"]])


def streamlit_chat_two_lines(person, sites):
    person.start_at(sites.streamlit.url("?chat=1"), "document.querySelector('.stChatInput textarea')")
    person.write(".stChatInput textarea", "Calm\nno pain")
    person.submit()
    person.check_text(lambda: sites.streamlit.saved("message"), ["Calm\nno pain"])
