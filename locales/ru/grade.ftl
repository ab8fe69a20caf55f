grade-line = Допуск <b>{ $tolerance }</b> = { $millimetres }
grade-line-interval = Интервал размеров: { $interval }
grade-none = Допуску { $tolerance } при размере { $size } мм не отвечает ни один квалитет.
grade-note-finer = Допуска { $tolerance } в таблице нет. Взят ближайший квалитет, который в него укладывается.
