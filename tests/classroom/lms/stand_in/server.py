"""HTTP on loopback, which starts and stops at once."""

import socket
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from threading import Event, Thread

from .messages import Request


class Handler(BaseHTTPRequestHandler):
    timeout = 30

    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        response = self.server.answer(Request(self.command, self.path, self.headers, body))
        if response is not None:
            with suppress(OSError):  # A tool may give up on a slow or huge answer.
                self.write(response)

    do_POST = do_PUT = do_DELETE = do_GET

    def write(self, response):
        self.send_response(response.status)
        for name, value in response.headers.items():
            self.send_header(name, value.encode().decode("latin-1"))
        pieces = response.body
        if isinstance(pieces, bytes):
            self.send_header("Content-Length", str(len(pieces)))
            pieces = [pieces]
        self.end_headers()
        for piece in pieces:
            if self.server.closing.is_set():
                break
            self.wfile.write(piece)

    def log_message(self, *details):
        pass


class Server(ThreadingTCPServer):
    """Holds a port, but refuses connections until `start`. It serves only once."""

    allow_reuse_address = daemon_threads = True
    request_queue_size = 128

    def __init__(self, answer, port=0):
        super().__init__(("127.0.0.1", port), Handler, bind_and_activate=False)
        self.server_bind()
        self.port = self.server_address[1]
        self.answer = answer
        self.closing = Event()
        self.thread = Thread(target=self.accept_all, daemon=True)

    def start(self):
        self.server_activate()
        self.thread.start()

    def accept_all(self):
        while not self.closing.is_set():
            self.handle_request()

    def stop(self):
        self.closing.set()
        if self.thread.is_alive():
            # A connection wakes the thread, where serve_forever would have to poll.
            socket.create_connection(self.server_address).close()
            self.thread.join()
        self.server_close()
