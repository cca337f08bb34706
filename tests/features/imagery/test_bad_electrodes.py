"""Imagery in the real window, over LSL, while electrodes fail and recover."""

from gazebrowser.core.sides import Side
from gazebrowser.devices.eeg.simulated import CHANNELS
from tests.support.calling import alarm_of, by_imagery
from tests.support.imagery import ImageryUser


def test_it_calls_with_three_bad_electrodes_and_gives_way_when_most_are_gone(launch):
    user = ImageryUser(launch)
    notices = user.app.shell.notices
    user.skip_calibration()
    user.rest(10)
    usual_s = by_imagery(user)[0]
    alarm_of(user.driver).stop()
    user.driver.shell.home()
    user.app.refresh()
    user.rest(3)
    for kind, name in (("flat", "Cz"), ("railed", "Pz"), ("noisy", "PO7")):
        user.electrodes.spoil(kind, name)
    assert by_imagery(user)[0] < 2 * usual_s and alarm_of(user.driver).ringing
    assert "Cz, Pz, PO7" in notices.current.text
    alarm_of(user.driver).stop()

    user.electrodes.spoil("missing", *CHANNELS[:6])
    assert user.rest(6, lambda: user.app.fallback.dwell) and not user.eeg.usable
    assert notices.current.text == (
        "Most electrodes are not working. Check the headset. The eye tracker or the mouse works meanwhile."
    )
    user.electrodes.mend()
    assert user.rest(10, lambda: not user.eeg.bad_electrodes and not user.app.fallback.dwell)
    assert notices.current is None
    user.command(Side.LEFT)
