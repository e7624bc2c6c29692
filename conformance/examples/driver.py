"""A client for `evenkeel conform --driver "python3 driver.py"`. Standard library only.

`Client` is the part under test: put your own in its place. The rest speaks the protocol:
one JSON object to a line, calls on standard input and their results on standard output.
"""

import email.utils
import http.client
import json
import random
import socket
import sys
import threading
import time
import urllib.parse

MAX_ATTEMPTS = 5
MAX_RATE_LIMIT_RETRIES = 5
REPEATABLE = {"GET", "HEAD", "OPTIONS", "PUT", "DELETE"}


class Call:
    """One call, which another thread may abort."""

    def __init__(self, message):
        self.message = message
        self.deadline = time.monotonic() + message["totalMs"] / 1000
        self.aborted = threading.Event()
        self.socket = None

    def abort(self):
        self.aborted.set()
        try:
            self.socket.shutdown(socket.SHUT_RDWR)
        except (AttributeError, OSError):
            pass  # No attempt is under way.

    def wait_until(self, moment):
        """False if the deadline or an abort comes first."""
        return moment < self.deadline and not self.aborted.wait(max(0, moment - time.monotonic()))

    def attempt(self):
        """The status, headers and body. The status is 0 where no whole reply came."""
        url = urllib.parse.urlsplit(self.message["url"])
        timeout = max(0.001, min(self.message["attemptMs"] / 1000, self.deadline - time.monotonic()))
        connection = http.client.HTTPConnection(url.netloc, timeout=timeout)
        try:
            connection.connect()
            self.socket = connection.sock
            if self.aborted.is_set():
                return 0, {}, ""
            body = self.message["body"]
            target = url.path + ("?" + url.query if url.query else "")
            connection.request(self.message["method"], target, body and body.encode(), self.message["headers"])
            reply = connection.getresponse()
            return reply.status, reply.headers, reply.read().decode(errors="replace")
        except (OSError, http.client.HTTPException):
            return 0, {}, ""
        finally:
            connection.close()


class Client:
    """The calls of one client share what the server has said about waiting."""

    def __init__(self):
        self.held_until = 0
        self.lock = threading.Lock()

    def send(self, call):
        repeatable = call.message["method"] in REPEATABLE or "idempotency-key" in call.message["headers"]
        failures = rate_limits = ready_at = 0
        result = {"applied": "no"}
        while self.take_turn(call, ready_at):
            status, headers, body = call.attempt()
            asked = seconds_asked(headers)
            limited = status == 429 or (status == 403 and asked is not None)
            if status == 0 or status >= 500:
                result["applied"] = "unknown"
            result.update(status=status or None, body=body)

            now = time.monotonic()
            backoff = 0.25 * 2 ** (failures + rate_limits) * random.uniform(0.5, 1)
            ready_at = now + (backoff if asked is None else asked + random.uniform(0, 0.25))
            if asked is not None and (limited or "retry-after" not in headers):
                with self.lock:
                    self.held_until = max(self.held_until, now + asked)

            if limited:
                rate_limits += 1
            elif status == 408 or (repeatable and status in (0, 500, 502, 503, 504)):
                failures += 1
            else:
                break
            if failures >= MAX_ATTEMPTS or rate_limits > MAX_RATE_LIMIT_RETRIES:
                break
        return result

    def take_turn(self, call, ready_at):
        while call.wait_until(max(ready_at, self.held_until)):
            if time.monotonic() >= self.held_until:  # Another call may have been refused meanwhile.
                return True
        return False


def seconds_asked(headers):
    """The wait that Retry-After asks for, or else the time until a spent quota is reset."""
    wait = headers.get("retry-after")
    if wait is None and headers.get("x-ratelimit-remaining") == "0":
        wait = headers.get("x-ratelimit-reset")
    if wait is None:
        return None
    try:
        server_now = email.utils.parsedate_to_datetime(headers["date"]).timestamp()
        if not wait[:1].isdigit():
            return max(0, email.utils.parsedate_to_datetime(wait).timestamp() - server_now)
        return max(0, float(wait) - server_now if float(wait) > 1e9 else float(wait))
    except (TypeError, ValueError):
        return None


def main():
    clients, calls, output = {}, {}, threading.Lock()

    def say(message):
        with output:
            print(json.dumps(message), flush=True)

    def run(client, call):
        say({"type": "result", "id": call.message["id"], **client.send(call)})
        del calls[call.message["id"]]

    say({"type": "ready", "protocol": 1})
    for line in sys.stdin:
        message = json.loads(line)
        if message["type"] == "call":
            call = calls[message["id"]] = Call(message)
            client = clients.setdefault(message["client"], Client())
            threading.Thread(target=run, args=(client, call), daemon=True).start()
        elif message["type"] == "abort" and (call := calls.get(message["id"])):
            call.abort()
        elif message["type"] == "close":
            clients.pop(message["client"], None)


if __name__ == "__main__":
    main()
