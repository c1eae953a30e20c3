from pathlib import Path

import pytest

from orestat.engine import InputError
from orestat.engine.runtime.messages import note
from orestat.engine.runtime.passwords import without_passwords

# What is before the secret, the secret, and what is after it.
ADDRESSES = [
    ("postgres://dbname='mine' user='geo' password=", "'zq1'", ' table="holes" (geom)'),
    ("dbname=mine password=", r"'zq1 zq\'2 zq\\'", " key='id'"),
    ("PG:host=db PASSWORD = ", "zq1;zq2", " port=5432"),
    ("dbname=mine password=", '"zq1 zq2"', " sslmode=disable"),
    ("dbname=mine password=", r"zq1\ zq2", " port=1"),
    ("dbname=mine sslpassword=", "'zq1 never closed", ""),
    (r"'dbname=\'mine\' password=", r"\'zq1 zq2\'", " port=1'"),
    ("MSSQL:server=db;uid=geo;PWD=", "zq1 zq2", ";database=mine"),
    ("Driver={SQL Server};Pwd=", "{zq1;zq}}2}", ";Server=db"),
    ("Data Source=db;User Id=geo; Password=", "zq1 zq2", ";Pooling=no"),
    ("OCI:geo/", "zq1", "@db:holes"),
    ("OCI:geo/", '"zq1 @zq2"', "@db"),
    ("ODBC:geo/", "zq1@zq2", "@mine,holes"),
    ("georaster:geo,", "zq1", ",db,grids,5"),
    ("MYSQL:mine,user=geo,password=", "zq1", ""),
    ("postgresql://geo:", "zq1@zq/2#3", "@db:5432/mine"),
    ("postgresql://geo@firm:", "zq1", "@db/mine"),
    ("tls://geo:", "1234", "@scheduler:8786"),
    ("geo:", "zq1", "@scheduler:8786"),
    ("/vsicurl/https:/geo:", "zq1", "@example.org/a.tif"),
    ("https://", "zq1", "@example.org/a.csv"),
    ("https://example.org/a.tif?x=1&access_token=", "zq1.zq2", "&y=2"),
    ("https://example.org/a.gpkg?key=", "zq1", "|layername=holes"),
    ("https://example.org/a.tif?sv=1&sig=", "zq1%2F", ""),
    ("https://example.org/a.tif?X-Amz-Signature=", "zq1", "&X-Amz-Date=1"),
    ("https://example.org/wfs?apiKey=", "zq1", "&typename=a"),
    ("/vsicurl?url=https%3A%2F%2Fexample.org%2Fa.tif%3Ftoken%3D", "zq1", "%26x%3D1"),
    ("url=https%3A%2F%2Fgeo%3A", "zq1", "%40example.org"),
    ("url='https://example.org' http-header:Authorization='Bearer ", "zq1", "'"),
]


@pytest.mark.parametrize(("before", "secret", "after"), ADDRESSES)
def test_the_secret_goes_and_the_rest_of_the_address_stays(before, secret, after):
    hidden = without_passwords(before + secret + after)
    assert hidden == f"{before}***{after}" == without_passwords(hidden)


@pytest.mark.parametrize(
    "text",
    [
        "dbname='mine' key='id' authcfg=ab12cd3 table=\"holes\"",
        "tcp://127.0.0.1:8786",
        "https://example.org:8080/maps/a@2x.tif",
        r"C:\Users\ana@firm\secret holes\a.csv",
        "C:/Users/ana@firm/a.gpkg|layername=token|subset=code=3",
        "Dacite: 0.1 nugget + 0.5 spherical(120, azimuth=30)",
        "sphere(80), pass=2",
    ],
)
def test_text_with_no_secret_is_unchanged(text):
    assert without_passwords(text) == text


def test_no_note_or_error_tells_a_password_that_it_was_given():
    cause = note("at {address}", address="tcp://geo:zq1@host:1")
    error = InputError("{path}: {cause}.", path=Path("PG:password=zq1"), cause=cause)
    assert str(error) == "PG:password=***: at tcp://geo:***@host:1."
