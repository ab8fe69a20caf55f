bank-intro =
    <b>Own questions</b>
    Send an XLSX, CSV or GIFT file (up to 1 MB and { $most } questions), or type questions here. A plain list of designations works too: I work out the answers.

    A saved set is picked instead of topics in an assignment or a quiz.
bank-how-to-type =
    Type the questions with an empty line between them:
    <pre>Which shaft is more accurate?
    + h6
    - h11

    What is IT7 at 30 mm, in µm?
    = 21

    A tolerance can be negative.
    = false
    ? It is always positive.</pre>
    “+” is the right option, “-” a wrong one, “=” the answer (a number may have ±) and “?” an explanation. Or send designations, one a line.
bank-read = Questions read: { $count }. Check them and save.
bank-saved = Questions in the set: { $count }
bank-has-faults = Nothing was saved: { $bad } with faults, { $good } without. Put them right and send it again.
bank-fault = Row { $row }: { $cause }
bank-more-faults = Rows { $rows } have faults too.
bank-exported = A file to import into Moodle, as GIFT.
bank-delete-sure = Delete the set “{ $title }”? Tasks already given will not change.
bank-key-type = Type questions
bank-key-template = { $format } template
bank-key-save = Save as a new set
bank-key-add-to = Add to “{ $title }”
bank-key-gift = Download GIFT

## The template: a row a message, with semicolons between its cells

bank-template-name = Question template
bank-template-note = Replace the examples with your own questions and send me the file. I tell a question's kind by its answer.
bank-template-head = Question;Answer;Wrong 1;Wrong 2;Wrong 3;Tolerance;Explanation
bank-template-choice = Which shaft is the most accurate?;h6;h8;h11;;;The lower the grade, the narrower the tolerance.
bank-template-truth = A tolerance can be negative.;false;;;;;
bank-template-number = The pitch diameter of M24, mm;22.051;;;;0.002;
bank-template-short = What is a level of accuracy called in ISO 286?;grade|tolerance grade;;;;;
bank-template-designation = Ø30 H7/k6;;;;;;

## Faults of the whole file

bank-too-large = The file is over 1 MB. Take out its pictures or split it.
bank-unpacks-large = The file unpacks to over 10 MB. Copy the questions into a new workbook.
bank-too-many = A set can hold up to { $most } questions.
bank-too-many-rows = The file has more than { $most } rows.
bank-too-many-sets = You already have { $most } sets. Delete some.
bank-long-message = The message is over { $most } characters. Send the questions in parts, or as a file.
bank-too-heavy = This file takes too much memory or time to read. Copy its contents into a new file with no formatting, or split it up.
bank-not-checked = Something failed on my side while reading the file. Send it again; if that fails too, save it in another format.
bank-not-fetched = The file could not be fetched. Please send it again.
bank-bad-format = I cannot read this file. Save it as XLSX, CSV or GIFT text.
bank-bad-encoding = I do not know this file's encoding. Save it as UTF-8 or XLSX.
bank-empty = There are no questions here.
bank-no-header = I found neither questions with answers nor designations. A table needs the columns “Question” and “Answer”, as in the template.
bank-repeated-column = Row { $row } has two columns for the question or for the answer. Keep one of each.
bank-option-columns = Put the right option in “Answer” and the others in “Wrong 1”, “Wrong 2” and so on. I shuffle them myself.

## Faults of one question

bank-no-text = the question has no text.
bank-no-answer = there is no right answer, or an option is empty.
bank-long-text = the question or its explanation is over { $most } characters.
bank-long-options = there are over { $most } options, or one is over { $longest } characters.
bank-same-options = two options are the same.
bank-several-right = there are several right answers, and it takes one.
bank-several-designations = the row has several designations, and it takes one.
bank-bad-number = “{ $text }” is not a number, or not a tolerance.
bank-extra-cells = there are more cells than columns; perhaps text with the delimiter in it is not quoted.
bank-date-cell = the spreadsheet has turned a value into a date; format the cell as text and type it again.
bank-gift-braces = it takes exactly one pair of braces with the answers, and an empty line between questions.
bank-gift-kind = essays and matching questions are not supported.
bank-gift-picture = the question has a picture, which a GIFT file does not hold.
bank-error-cell = a cell holds a formula's error: { $text }
bank-ignored = Columns not used: { $columns }.
bank-several-sheets = Several sheets hold questions. Keep one, or send them as separate files.
bank-signed-option = the sign in “{ $text }” could be read two ways: put a space after the mark, as in “- -13” or “+ 21”.
