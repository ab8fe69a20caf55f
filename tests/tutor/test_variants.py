from core.tutor.skills import latest_syllabus
from core.tutor.variants import Plan, planned_exercise
from locales.theory import theory
from tests.support.answers import RU


def skills_of(plan):
    exercises = []
    for _ in range(plan.count):
        exercises.append(planned_exercise(plan, "1", exercises, RU, lambda section: theory("ru", section)))
    return [each.skill for each in exercises]


def test_a_task_set_before_a_skill_came_goes_on_as_it_began():
    as_released = "fit.deviations fit.clearances fit.limits fit.kind theory.limits theory.fits"
    assert skills_of(Plan(7, count=6, sections=("limits", "fits"))) == as_released.split()


def test_a_new_task_has_every_skill_of_its_section():
    plan = Plan(7, count=4, sections=("limits",), syllabus=latest_syllabus())
    assert set(skills_of(plan)) == {"fit.deviations", "fit.limits", "givens.size", "theory.limits"}
