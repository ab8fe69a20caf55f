"""One person, or one group, cannot stall the rest; and nobody is answered for nothing."""

import time

from bot.dialogue import Chat, Reply
from tests.support.channels import until
from tests.support.phone import Phone

GROUP = -5
PHOTO = [{"file_id": "p", "file_unique_id": "p", "width": 1, "height": 1}]


async def test_a_groups_backlog_holds_up_no_private_message_vote_or_announcement(api, database, running):
    async with running() as task:
        for student in range(1, 31):
            Phone(api, student, GROUP).send(f"/calc {student + 10} H7")
        Phone(api, 30, GROUP).send("/calc 50 H7")
        await until(lambda: len(api.by_chat[GROUP]) == 10)
        member = Phone(api, 30)
        vote = {"poll_id": "1", "user": member.user, "option_ids": [0], "option_persistent_ids": ["0"]}
        voted = api.push(poll_answer=vote)
        member.send("/help")
        await until(lambda: member.inbox)
        async with database.statements() as db:
            row = await db.one("SELECT body FROM inbox WHERE update_id = ?", voted["update_id"])
        assert row["body"] is None

        async def announce(work):
            work.replies += [Reply(Chat(f"telegram:{GROUP}", True), "question", is_push=True)] * 8

        await task.dialogue.perform(announce)
        await until(lambda: len(api.by_chat[GROUP]) == 18)
    assert [each.text for each in api.by_chat[GROUP][10:]] == ["question"] * 8


async def test_a_students_file_is_not_even_fetched(api, running):
    async with running():
        for name in ("one.csv", "two.csv"):
            Phone(api, 1).send_file(name, b"a;b", media_group_id="album")
        assert len(await replies_to(api, Phone(api, 1))) == 1
    assert "преподавател" in api.sent[0].text and not api.called("getFile")


async def replies_to(api, phone):
    """All that has been said, once a last message shows that the rest were handled."""
    phone.send("/cancel")
    await until(lambda: phone.inbox and phone.inbox[-1].text == "Отменено.")
    return [each.text[:6] for each in phone.inbox[:-1]]


async def test_only_an_edit_that_changes_the_text_is_answered(api, running):
    phone = Phone(api, 1)
    async with running():
        message = phone.send("30 H7")["message"]
        for text in ("30 H7", "30 H8", "30 H8", "30 H7"):
            api.push(edited_message={**message, "text": text})
        api.push(edited_message=phone.message(location={"latitude": 1, "longitude": 2, "live_period": 60}))
        old = {"date": int(time.time()) - 7 * 86400, "edit_date": int(time.time())}
        api.push(edited_message=phone.message(text="40 H7", **old))
        assert await replies_to(api, phone) == ["Ø30 H7", "Ø30 H8", "Ø30 H7"]


async def test_an_album_gets_one_reply(api, running):
    phone = Phone(api, 1)
    for album, captions in (("bare", [{}] * 3), ("named", [{}, {"caption": "30 H7"}, {}])):
        for caption in captions:
            api.push(message=phone.message(photo=PHOTO, media_group_id=album, **caption))
    async with running():
        assert await replies_to(api, phone) == ["Фото и", "Ø30 H7"]


async def test_a_group_is_taught_the_command_that_always_arrives(api, running):
    async with running():
        Phone(api, 1, GROUP).send("/help")
        assert "/calc@kvalitet_test_bot 30" in (await until(lambda: api.sent))[0].text
