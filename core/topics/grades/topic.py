from core.topic import Topic
from core.topics.grades import NAME
from core.topics.grades.read import DECLARATIONS
from core.topics.grades.request import designate
from core.topics.grades.solve import solve
from core.topics.grades.summary import summarise

TOPIC = Topic(name=NAME, declarations=DECLARATIONS, designate=designate, solve=solve, summarise=summarise)
