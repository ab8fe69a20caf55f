import re

import pytest

from bot.dialogue.messages import WEB
from tests.support.college import Person
from tests.support.teaching import found_class, join


async def code_of(student):
    return re.search(r"/link[ 0-9]+", (await student.say("/link")).text)[0]


async def test_a_variant_given_in_the_browser_survives_linking(college, student):
    browser = Person(college, f"{WEB}:one")
    await browser.act("number 2-01-fits\n743634")
    await browser.say(await code_of(student))
    assert "Ваш вариант: …34" in (await student.act("prac 2-01-fits")).text


async def test_unlinking_every_browser_cancels_unused_codes(college, student):
    await Person(college, f"{WEB}:one").say(await code_of(student))
    spare = await code_of(student)
    await student.act("unlink")
    await Person(college, f"{WEB}:other").say(spare)
    assert await college.query("SELECT count(DISTINCT user_id) FROM accounts") == [(2,)]


async def browser_teacher(college):
    """With a class, and the recovery key that came with it."""
    browser = Person(college, f"{WEB}:one")
    await found_class(browser, "ТМ-21")
    return browser, re.search(r"[0-9 ]{29}", (await browser.press("Ключ восстановления")).text)[0]


async def sees_the_class(person):
    return "ТМ-21" in (await person.say("/class")).buttons


async def test_a_recovery_key_brings_a_class_back_any_number_of_times(college):
    _, key = await browser_teacher(college)
    await college.wait(days=400)
    for name in ("two", "three"):
        cleared = Person(college, f"{WEB}:{name}")
        await cleared.say("/link")
        await cleared.say(key)
        assert await sees_the_class(cleared)
    assert key.replace(" ", "") not in str(await college.query("SELECT * FROM users"))


async def test_a_key_is_offered_on_joining_only_to_those_known_by_a_cookie(college, student):
    _, code = await found_class(college.person(100))
    for person, is_offered in ((student, False), (Person(college, f"{WEB}:one"), True)):
        await person.say(f"/join {code}")
        assert (
            "Ключ восстановления" in (await person.say(f"Студент {person.account}")).buttons
        ) == is_offered


async def test_a_new_key_cancels_the_old_but_only_when_asked_twice(college):
    browser, old = await browser_teacher(college)
    await browser.act("recovery")
    await browser.press("Сделать новый")
    other = Person(college, f"{WEB}:two")
    assert "Такого ключа нет" in (await other.say(f"/link {old}")).text


async def test_a_browser_links_another_browser_and_then_telegram(college, student):
    browser, _ = await browser_teacher(college)
    second = Person(college, f"{WEB}:two")
    await second.say(re.search(r"/link[ 0-9]+", (await browser.act("link-code")).text)[0])
    await student.say(re.search(r"/link[ 0-9]+", (await second.act("link-code")).text)[0])
    assert await college.query("SELECT count(DISTINCT user_id) FROM accounts") == [(2,)]
    await student.press("Да, это мой браузер")
    assert await sees_the_class(second) and await sees_the_class(student)


async def test_two_telegram_accounts_are_never_linked(college, student):
    other = college.person(2)
    await other.say(await code_of(student))
    assert "другому аккаунту" in (await other.press("Да")).toast


async def test_unlinking_the_others_cancels_the_key_that_one_of_them_may_hold(college):
    browser, key = await browser_teacher(college)
    thief = Person(college, f"{WEB}:two")
    await thief.say(f"/link {key}")
    assert "Ключ восстановления" in (await browser.act("unlink others")).buttons
    await thief.say(f"/link {key}")
    assert not await sees_the_class(thief) and await sees_the_class(browser)


async def test_the_only_way_in_cannot_be_unlinked(college):
    browser = Person(college, f"{WEB}:one")
    await found_class(browser, "ТМ-21")
    assert "Ключ восстановления" in (await browser.act("unlink")).buttons
    assert await sees_the_class(browser)


async def test_a_key_typed_into_someone_elses_browser_takes_nothing_from_them(college):
    shared, teachers_key = await browser_teacher(college)
    student = Person(college, f"{WEB}:two")
    students_key = re.search(r"[0-9 ]{29}", (await student.act("recovery")).text)[0]
    await shared.say(f"/link {students_key}")
    await shared.press("сменить пользователя")
    assert not await sees_the_class(shared) and not await sees_the_class(student)
    returned = Person(college, f"{WEB}:three")
    await returned.say(teachers_key)
    assert await sees_the_class(returned)


async def test_a_student_who_joined_twice_can_join_the_two(college, student):
    _, code = await found_class(college.person(100))
    browser = Person(college, f"{WEB}:one")
    await join(student, code, "Алова Анна")
    assert "уже есть студент" in (await join(browser, code, "алова анна")).text
    await browser.say(await code_of(student))
    await browser.press("объединить")
    assert await college.query("SELECT name FROM members WHERE NOT is_teacher") == [("Алова Анна",)]


@pytest.mark.parametrize("guess", ["/join 1111 2222", "/start j_11112222", "/link 1111 2222 3333"])
async def test_wrong_codes_run_out_and_come_back(college, student, guess):
    right, browser = await code_of(student), Person(college, f"{WEB}:one")
    for _ in range(10):
        assert "Слишком много" not in (await browser.say(guess)).text
    assert "Слишком много" in (await browser.say(right)).text
    await college.wait(minutes=4)
    assert "теперь общие" in (await browser.say(right)).text


async def test_fresh_cookies_bring_no_fresh_guesses(college):
    async def guess(number, client):
        return (await Person(college, f"{WEB}:{number}").event(text="/join 1111 2222", client=client)).text

    assert ["Слишком много" in await guess(number, "one") for number in range(61)] == [False] * 60 + [True]
    assert "Слишком много" not in await guess(100, "another")
