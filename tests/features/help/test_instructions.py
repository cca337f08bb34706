import pytest

from gazebrowser.catalogue import CATALOGUE, open_profile
from gazebrowser.features.help.instructions import how_to_call, how_to_choose


@pytest.mark.parametrize(
    ("source", "word"), [("pointer", "look"), ("head", "the ring"), ("head:1", "the ring")]
)
def test_a_person_who_points_with_the_head_is_not_told_to_look(source, word):
    profile = open_profile("instructions", {"devices.gaze": source})
    dwell = CATALOGUE.input_methods["dwell"]
    sentences = [how_to_choose(dwell, profile.settings), how_to_call(dwell, profile.settings)]
    profile.close()
    assert all(word in sentence.lower() for sentence in sentences)
