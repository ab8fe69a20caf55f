grade-line = Tolerance <b>{ $tolerance }</b> = { $millimetres }
grade-line-interval = Size interval: { $interval }
grade-none = No grade has a tolerance of { $tolerance } at { $size } mm.
grade-note-finer = The table has no tolerance of { $tolerance }, so this is the nearest grade that keeps within it.
