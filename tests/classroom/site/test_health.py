from django.db import connection


def test_healthz_follows_the_database(db, client):
    assert client.get("/healthz").status_code == 200
    with connection.cursor() as cursor:
        cursor.execute("DROP TABLE classroom_ratecount")
    assert client.get("/healthz").status_code == 503
