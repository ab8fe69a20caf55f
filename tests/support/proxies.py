"""Real HTTP and SOCKS5 proxies on loopback, which take every request to one port of this machine.

Each new connection meets the next of the proxy's `faults`, if any is left.
"""

import re
import select
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress

STALL = "never answer the handshake"
CUT = "hang up once the tunnel is agreed"


class _Relay(socketserver.BaseRequestHandler):
    def handle(self):
        self.server.clients.add(self.request)
        try:
            self._relay(self.request, self.server.faults.pop(0) if self.server.faults else None)
        finally:
            self.server.clients.discard(self.request)

    def _relay(self, client, fault):
        first = client.recv(65536)
        if fault == STALL:
            while client.recv(65536):
                pass
            return
        if first.startswith(b"\x05"):
            client.sendall(b"\x05\x00")
            client.recv(512)  # where to connect
            client.sendall(b"\x05\x00\x00\x01" + bytes(6))
            first = client.recv(65536)
        elif first.startswith(b"CONNECT"):
            client.sendall(b"HTTP/1.1 200 Connection established\r\n\r\n")
            first = client.recv(65536)
        if fault == CUT:
            return
        with self.server.upstream() as upstream:
            chunk, source = first, client
            while chunk:
                if source is client:
                    self.server.methods.update(re.findall(rb"^POST \S*/(\w+) ", chunk))
                (upstream if source is client else client).sendall(chunk)
                source = select.select([client, upstream], [], [])[0][0]
                chunk = source.recv(65536)


class _Proxy(socketserver.ThreadingTCPServer):
    daemon_threads, block_on_close, request_queue_size = True, False, 128

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), _Relay)
        self.target, self.methods, self.faults, self.clients = target, set(), [], set()

    def upstream(self):
        return socket.create_connection(("127.0.0.1", self.target))

    def handle_error(self, *_):
        """Connections are broken on purpose."""

    def url(self, scheme):
        return f"{scheme}://127.0.0.1:{self.server_address[1]}"

    def break_down(self, *faults):
        """Drop every connection, and meet the next ones with these faults."""
        self.faults += faults
        for client in list(self.clients):
            with suppress(OSError):
                client.shutdown(socket.SHUT_RDWR)


@contextmanager
def proxy_to(port):
    with _Proxy(port) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()
