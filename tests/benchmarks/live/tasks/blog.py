"""WordPress. Changes are checked in its database, and a post as its readers get it."""

from tests.benchmarks.live.tasks import lines_of

_LOADED = "document.querySelector('#wpadminbar') && document.readyState === 'complete'"


def publish_two_lines(person, sites):
    person.start_at(sites.blog.url("wp-admin/post-new.php"), "document.querySelector('.wp-block-post-title')")
    person.write(".wp-block-post-title", "Rain")
    person.done()
    person.write(".block-editor-default-block-appender__content, p.wp-block-paragraph", "Wet day\nStay in")
    person.done()
    person.click(".editor-post-publish-panel__toggle")
    person.click(".editor-post-publish-panel .editor-post-publish-button")
    person.look_at(".post-publish-panel__postpublish")
    person.check_text(
        lambda: sites.blog.column(
            "SELECT MAX(post_title) FROM wp_posts WHERE post_status = 'publish' AND ID > 12"
        ),
        ["Rain"],
    )
    person.check_text(lambda: lines_of(sites.blog.published("Rain")), ["Wet day", "Stay in"])


def comment_on_a_post(person, sites):
    person.start_at(sites.blog.url("?p=11"), _LOADED)
    person.write("#comment", "Lovely")
    person.done()
    person.click("#submit")
    query = "SELECT comment_content FROM wp_comments WHERE comment_post_ID = 11"
    person.check_text(lambda: sites.blog.column(query) or None, ["Lovely"])


def bin_a_post_from_its_row(person, sites):
    person.start_at(sites.blog.url("wp-admin/edit.php"), _LOADED)
    person.reveal("#post-12", "#post-12 .submitdelete")
    person.click("#post-12 .submitdelete")
    query = "SELECT post_title FROM wp_posts WHERE post_status = 'trash'"
    person.check(lambda: sites.blog.column(query) == ["Old draft"], "not just that post is in the bin")


def choose_the_usual_format(person, sites):
    person.start_at(sites.blog.url("wp-admin/options-writing.php"), _LOADED)
    person.pick("#default_post_format", "Gallery")
    person.click("#submit")
    person.look_at("#setting-error-settings_updated")
    query = "SELECT option_value FROM wp_options WHERE option_name = 'default_post_format'"
    person.check_value(lambda: sites.blog.column(query), ["gallery"])
