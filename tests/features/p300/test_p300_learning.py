"""What the selector lets the model learn from, and how the model is kept from harm."""

from dataclasses import replace

import numpy as np
import pytest

from gazebrowser.decoding.p300.learning import Learner, relearn
from gazebrowser.features.p300.stored.models import MemoryStore, load_p300_memory, save_p300_memory
from tests.features.p300.test_p300 import Person, page
from tests.support.p300 import synthetic_memory, synthetic_model


@pytest.fixture
def person():
    person = Person(page(20))
    person.selector.learner = person.learner = Learner(synthetic_memory())
    person.selector.pick(None, 0)  # as after a choice, when attending is likely
    return person


def settled(person):
    """The selections that the model has learned, once their epochs have come and it has trained."""
    person.attend(None, 1)
    while memory := person.learner.next_training():
        person.learner.trained(relearn(memory))
    return person.learner.memory.used


def test_choices_that_stand_are_learned_and_the_next_selection_uses_the_new_model(person):
    for name in ("link1", "link7", "link9"):
        assert person.attend(name) == name
    assert len(settled(person)) == 3
    person.attend(None, 2)
    assert person.selector.trial.model is person.learner.model is not synthetic_model()


def test_undo_takes_a_learned_choice_back(person):
    person.attend("link1"), person.attend("link2")
    first, _ = settled(person)
    person.selector.pick(person.selector.matrix.cells[person.selector.matrix.index_of("undo")], person.now)
    (kept,) = settled(person)
    assert kept is first


def test_what_is_chosen_after_undo_corrects_the_label(person):
    selector = person.selector
    learner = person.learner
    ids = [cell.target.id if cell else "" for cell in selector.matrix.cells]
    selector.learner = None
    person.attend("link3", 0.5 + selector.starts_at)
    attempt = selector.trial.attempt
    meant = ids.index("link3")
    person.attend("link3")
    learner.chose(attempt, ids.index("link4"), ids)
    learner.take_back()
    learner.chose(None, meant, ids)
    (lesson,) = settled(person)
    assert np.array_equal(lesson.strengths > 0, np.array(attempt.lit)[: attempt.flashes, meant])


def test_nothing_is_learned_from_a_secret_or_after_reading(person):
    person.selector.offer(replace(page(20), private=True), 0)
    assert [person.attend(name) for name in ("link1", "link2", "link3")] == ["link1", "link2", "link3"]
    assert settled(person) == ()
    person.selector.offer(page(20), person.now)
    assert person.attend(None, 30) is None
    assert person.attend("link5") == "link5"
    assert settled(person) == ()


def test_a_run_of_undoing_returns_to_the_last_good_model(person):
    learner = person.learner
    person.attend("link1"), person.attend("link2")
    assert settled(person) and not learner.gone_wrong
    for _ in range(4):
        learner.chose(None)
        learner.take_back()
    assert learner.gone_wrong and learner.model is synthetic_model()
    assert settled(person) == ()
    for _ in range(9):
        learner.chose(None)
    assert not learner.gone_wrong


def test_a_model_that_reads_the_cued_letters_worse_is_refused():
    memory = synthetic_memory()
    backwards = memory.cued._replace(features=-memory.cued.features)
    assert relearn(memory._replace(used=(backwards,))) is None


def test_what_was_learned_is_stored_for_its_own_calibration_alone(person, tmp_path):
    person.attend("link1"), person.attend("link2")
    used = settled(person)
    base = synthetic_model()
    save_p300_memory(tmp_path, base, person.learner.memory)
    again = load_p300_memory(tmp_path, base)
    assert np.array_equal(again.model.early_weights, person.learner.model.early_weights)
    assert [len(one.trials) for one in again.used] == [len(one.trials) for one in used]
    assert load_p300_memory(tmp_path, replace(base, weights=2 * base.weights)) is None
    MemoryStore(tmp_path).path("p300-adaptive").write_bytes(b"damaged")
    assert load_p300_memory(tmp_path, base) is None
