"""A Telegram user, on the other side of the loopback Bot API."""

import time

from tests.support.bot_api import ME, chat_json


class Phone:
    def __init__(self, api, user_id, chat=None, thread=None):
        self.api, self.chat, self.thread = api, chat or user_id, thread
        self.user = {"id": user_id, "is_bot": False, "first_name": f"User{user_id}"}
        self.seen = len(self.inbox)

    @property
    def inbox(self):
        return self.api.by_chat[self.chat]

    def message(self, **content):
        topic = {"message_thread_id": self.thread, "is_topic_message": True} if self.thread else {}
        envelope = {"message_id": next(self.api.ids), "date": int(time.time()), "chat": chat_json(self.chat)}
        return {**envelope, "from": self.user, **topic, **content}

    def send(self, text, **more):
        return self.api.push(message=self.message(text=text, **more))

    def send_file(self, name, content, **more):
        file_id = self.api.keep(content)
        document = {
            "file_id": file_id,
            "file_unique_id": file_id,
            "file_name": name,
            "file_size": len(content),
        }
        return self.api.push(message=self.message(document=document, **more))

    def tap(self, sent, label):
        data = sent.buttons.get(label) or next(data for text, data in sent.buttons.items() if label in text)
        message = {**self.message(), "message_id": sent.id, "from": ME}
        query = {"id": f"query{next(self.api.ids)}", "from": self.user, "chat_instance": "1", "data": data}
        return self.api.push(callback_query={**query, "message": message})

    def next(self, containing=""):
        """The first message not yet read that holds this text."""

        def find():
            return next(
                (
                    index + 1
                    for index in range(self.seen, len(self.inbox))
                    if containing in self.inbox[index].text
                ),
                None,
            )

        self.seen = self.api.wait(find)
        return self.inbox[self.seen - 1]

    def ask(self, text, containing=""):
        self.send(text)
        return self.next(containing)

    def press(self, sent, label, containing=""):
        self.tap(sent, label)
        return self.next(containing)
