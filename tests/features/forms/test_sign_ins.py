import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.errors import InputError
from gazebrowser.features.forms.stored.password_files import read_logins
from gazebrowser.features.forms.stored.sign_ins import Login, SignInStore, strong_password
from gazebrowser.profile.folders import profile_folder

ANN = Login("https://mail.example", "ann", ' p,w"é ')
EXPORTS = {
    "chrome": 'name,url,username,password,note\nmail,https://mail.example/login?x=1,ann," p,w""é ","two\nlines"\napp,android://k@com.app/,a,b,\n',
    "firefox": '"url","username","password","httpRealm","guid"\n"https://MAIL.example:443","ann"," p,w""é ",,"{1}"\n"chrome://FirefoxAccounts","a","b",,"{2}"\n',
    "bitwarden": 'folder,favorite,type,name,notes,fields,reprompt,login_uri,login_username,login_password,login_totp\n,,login,Mail,,,0,"mail.example,androidapp://com.mail",ann," p,w""é ",\n,,note,Secret,x,,0,,,,\n',
}


class Keys(dict):
    def get_password(self, service, username):
        return self.get(service)

    def set_password(self, service, username, password):
        self[service] = password

    def delete_password(self, service, username):
        del self[service]


def opened(keys=None):
    store = SignInStore(profile_folder("ann"), lambda: keys)
    store.load()
    return store


def test_passwords_go_to_the_key_store_and_else_to_the_file():
    keys = Keys()
    opened(keys).save([ANN, Login(ANN.origin, "ann", "newer")])
    opened(keys).save([ANN])
    assert list(keys.values()) == [ANN.password] and opened(keys).holds(ANN)
    with pytest.raises(InputError, match="locked"):
        opened().password(opened().logins[0])
    opened().save([other := Login("https://shop.example", "ann", "while it was locked")])
    assert opened().holds(other) and opened(keys).holds(ANN)
    opened(keys).remove(opened(keys).logins)
    assert not keys and not opened(keys).logins


def test_a_file_without_its_key_is_kept_and_named(home):
    opened().save([ANN])
    (home / "sign-ins.key").unlink()
    with pytest.raises(InputError, match=r"sign-ins\.unreadable"):
        opened()
    assert (profile_folder("ann") / "sign-ins.unreadable").exists() and not opened().logins


@pytest.mark.parametrize("maker", EXPORTS)
@pytest.mark.parametrize(
    ("encoding", "delimiter"), [("utf-8", ","), ("utf-8-sig", ";"), ("utf-16", "\t"), ("cp1252", ";")]
)
def test_exports_read_alike_however_they_were_saved(tmp_path, maker, encoding, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(csv.reader(io.StringIO(EXPORTS[maker])))
    (tmp_path / "a.csv").write_bytes(text.getvalue().encode(encoding))
    logins, left_out = read_logins(tmp_path / "a.csv")
    assert (logins, list(left_out)) == ([ANN], [3])


def read(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    logins, left_out = read_logins(tmp_path / "a.csv")
    return [(one.origin, one.user, one.password) for one in logins], left_out


def test_each_row_is_kept_or_named_with_its_reason(tmp_path):
    logins, left_out = read(
        tmp_path,
        """Group,Web Site,Login Name,Email,Password
Top/Recycle Bin,a.example,eve,,binned
Top,a.example,eve,,first
Top,a.example/shop,eve,,second
Top,a.example/again,eve,,first

Top,fuß.example,,kim@b.example,#Real!
Top,fuß.example,,lou@b.example,#1?
Top,c.example,"3,51234E+10",,fine
Top,c.example,eve,,#NOM?
Top,c.example,eve,,07. Okt
""",
    )
    assert logins == [
        ("https://a.example", "eve", "first"),
        ("https://xn--fu-hia.example", "kim@b.example", "#Real!"),
        ("https://xn--fu-hia.example", "lou@b.example", "#1?"),
    ]
    reasons = {
        2: "recycle bin",
        4: "another password",
        9: "spreadsheet",
        10: "spreadsheet",
        11: "spreadsheet",
    }
    assert list(left_out) == list(reasons) and all(reasons[row] in left_out[row] for row in reasons)


def test_a_file_of_blank_lines_is_refused_before_it_is_split(tmp_path):
    with pytest.raises(InputError, match="more than"):
        read(tmp_path, "url,username,password" + "\n" * 3_000_000 + "a.example,eve,x")


@pytest.mark.parametrize(
    ("saved", "asking", "offered"),
    [
        ("https://id.shop.co.uk", "https://www.shop.co.uk", True),
        ("http://shop.example.org", "https://example.org:8443", True),
        ("https://id.shop.co.uk", "http://www.shop.co.uk", False),
        ("https://shop.co.uk", "https://bank.co.uk", False),
        ("https://ann.github.io", "https://eve.github.io", False),
        ("http://10.0.0.1", "http://20.0.0.1", False),
        ("http://localhost:1", "http://localhost:2", False),
    ],
)
def test_a_sign_in_is_offered_only_within_its_site_and_never_down_to_http(saved, asking, offered):
    store = opened()
    store.save([Login(saved, "ann", "x")])
    assert bool(store.for_other_hosts(asking)) == offered


@pytest.mark.parametrize(
    "text",
    [
        "url,username,password\nhttps://a.example,ann,#NAME?\n",
        'url,username,password\nhttps://a.example,ann,"hunter2',
        "a,hunter2",
    ],
)
def test_a_spoiled_export_is_refused_without_quoting_it(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=r"a\.csv") as refusal:
        read_logins(tmp_path / "a.csv")
    assert "hunter2" not in str(refusal.value)


@given(st.none() | st.integers(-1, 40))
def test_a_strong_password_fits_and_has_each_kind_of_sign(longest):
    password = strong_password(longest)
    assert len(password) == (min(longest, 18) if longest and longest >= 8 else 18)
    assert (
        all(any(map(kind, password)) for kind in (str.islower, str.isupper, str.isdigit))
        and not password.isalnum()
    )
