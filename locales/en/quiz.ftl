## Asking

quiz-heading = Problem { $position } of { $length }
quiz-own-work = Checking your work
quiz-theory-of = { $section }: theory
quiz-step = Step { $step } of { $steps }
quiz-find = 👉 { $what }
quiz-several = You can answer several steps at once, with spaces between.
quiz-choose = Which topic shall we practise?
quiz-check-what = Send the designation from your homework, such as <code>34 H7/c8</code>. I will ask for your results step by step and check each.
quiz-nothing-to-check = This request has no steps that I could check.
quiz-hint = Hint { $number } of 3 · worth { $credit }%
quiz-no-hint = This problem has no hint.
quiz-still-open = Your problem is still open.
quiz-talk-stuck = That's all right. Tap “Hint” or “Skip” below: in practice I show the solution once you answer or skip.
quiz-talk-open = The question is still open. Answer it, or tap “Skip”.
quiz-no-attempt = This does not count as an attempt.
quiz-already-answered = You have already answered this.
quiz-edit-ignored = An edit does not change an answer. To answer the open question, send a new message.

## Feedback

quiz-right = ✅ Right: <b>{ $answer }</b>
quiz-follows = ☑️ Credited: this step is right given your earlier figures. Without that slip the answer is <b>{ $answer }</b>
quiz-wrong = ❌ Not right. It is <b>{ $answer }</b>
quiz-skipped = ⏭ Skipped. It is <b>{ $answer }</b>
quiz-with-hints = (with a hint, { $credit }%)
quiz-candidates = More than one mistake gives this answer; see which is yours:

## The end of a round

quiz-total = Result: { $credit }%
quiz-nothing-done = Practice stopped.
quiz-watch = Watch out for: { $mistakes }.

## Buttons

quiz-key-hint = Hint
quiz-key-skip = Skip
quiz-key-stop = Stop
quiz-key-next = Next
quiz-key-resume = Back to it
quiz-key-again = Again
quiz-key-check-more = Check another
quiz-key-sections = Choose a topic
quiz-key-pause = Pause
quiz-teachers-question = The teacher's questions
quiz-other-edition = ✅ Right by the other edition of GOST 25347. By the chosen one: <b>{ $answer }</b>
