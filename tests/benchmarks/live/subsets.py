"""Which tasks a run does."""

from tests.benchmarks.live.tasks import all_tasks

_KEPT = "kept_"
# Whole errands, from the first choice to the result on the server or in the library.
_ERRANDS = (
    "admin.search_and_correct",
    "admin.action_on_two_rows",
    "blog.comment_on_a_post",
    "fields.mui_form",
    "forge.open_an_issue",
    "mail.reply_keeps_the_quote",
    "mail.search",
    "moving.nouislider_price",
    "surfaces.seatchart_two_seats",
    "wiki.edit_one_section",
    "wiki.search_by_suggestion",
    "components.material_address",
)
# One task for each way of writing text or setting a value, few enough for ten minutes with a lag.
_WRITING = (
    "blog.publish_two_lines",
    "chat.two_lines_in_one_message",
    "components.fluent_slider",
    "components.ionic_range",
    "components.material_select",
    "dashboards.gradio_pain_slider",
    "dashboards.streamlit_chat_two_lines",
    "editors.codemirror6_first_line",
    "editors.lexical_correction",
    "editors.quill_keeps_formatting",
    "editors.tiptap_chat_two_messages",
    "fields.imask_phone",
    "fields.mui_autocomplete",
    "fields.otp_code",
    "forge.set_a_due_date",
    "late.",
    "more_libraries.slate_two_lines",
    "moving.mui_slider",
    "surfaces.jspreadsheet_two_cells",
    "surfaces.x_spreadsheet_two_cells",
)
# These modules ask for nothing that only the browser has, such as its player or its saved sign-ins.
_BY_HAND = ("blog.", "chat.", "components.", "dashboards.", "forge.", "late.", "surfaces.", "whole.", _KEPT)
SUBSETS = {"errands": _ERRANDS, "writing": _WRITING, "by-hand": _BY_HAND, "kept": (_KEPT,)}
_USUAL_SUBSET = {"p300": "errands", "hand": "by-hand"}


def is_kept(name):
    """Whether the task is of the third that is kept for a first try."""
    return name.startswith(_KEPT)


def chosen_tasks(options):
    """A pattern of `--only` finds a kept task only if it says "kept", so that none is tried by accident."""

    def is_named(name):
        return any(part in name and ("kept" in part or not is_kept(name)) for part in options.only)

    subset = options.subset or (None if options.only else _USUAL_SUBSET.get(options.method))
    return {
        name: task
        for name, task in all_tasks().items()
        if name.startswith(SUBSETS.get(subset, ""))
        if not options.only or is_named(name)
        if not any(part in name for part in options.skip)
    }
