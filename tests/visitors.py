"""A browser's requests to a real server, without the browser."""

from http.cookies import SimpleCookie
from urllib.parse import urlencode

from classroom.demo import DEMO_PASSWORD


class Visitor:
    def __init__(self, headers=None):
        self.cookies = SimpleCookie()
        self.headers = headers or {}

    def send(self, server, path, form=None, accept="text/html"):
        cookies = "; ".join(f"{name}={each.value}" for name, each in self.cookies.items())
        headers = {"Origin": server.url, "Accept": accept, "Cookie": cookies} | self.headers
        if form:
            headers["X-CSRFToken"] = self.cookies["csrftoken"].value
            headers["Content-Type"] = "application/x-www-form-urlencoded"
        with server.connect() as connection:
            connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
            response = connection.getresponse()
            response.text = response.read().decode(errors="replace")  # It may be a PDF.
        for cookie in response.headers.get_all("Set-Cookie", ()):
            self.cookies.load(cookie)
        return response

    def sign_in(self, server, username="student1"):
        self.send(server, "/accounts/login/")
        form = {"username": username, "password": DEMO_PASSWORD}
        return self.send(server, "/accounts/login/", form)
