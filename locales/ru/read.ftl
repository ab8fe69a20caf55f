read-nothing = Не нашёл в сообщении обозначения. Напишите размер с полем допуска или резьбу, например <code>30 H7/k6</code> или <code>M24-6H/6g</code>.
read-too-long = Сообщение слишком длинное: я читаю до { $most } знаков. Пришлите только обозначение.
read-too-many-requests = Слишком много обозначений: в одном сообщении можно до { $most }. Разделите их на несколько сообщений.
read-too-many-digits = В числе больше { $most } цифр. Проверьте, нет ли опечатки.
read-stray = Я прочитал «{ $read }», но не понял, к чему относится «{ $stray }». Проверьте запись.
read-ignored = Не учтено: «{ $words }».
read-which = Эту запись можно прочитать по-разному. Что вы имели в виду?
read-as = «{ $typed }» прочитано как { $meant }.
read-cyrillic = Русские буквы прочитаны как латинские.
read-typo = Слово «{ $typed }» понято как «{ $meant }».
read-dictated = Записано так: «{ $meant }».
read-layout = Похоже, не та раскладка клавиатуры. Прочитано: «{ $meant }».
read-inches = { $typed } — это { $meant } мм.
read-missing = Не хватает данных. { $what }
read-bad-input = «{ $typed }» сюда не подходит. Нужно что-то вроде <code>{ $example }</code>.
read-twice = Для одной величины указано несколько значений: «{ $one }» и «{ $other }». Оставьте одно или подпишите числа.
read-sixty = В градусе 60 минут, в минуте 60 секунд. Проверьте запись угла, например <code>30°58'</code>.
read-run-together = Не понимаю, где кончается одно число и начинается другое. Пишите числа через пробел, а дробную часть — без пробела: <code>20,02 20,04</code>.

## What no topic calculates

read-lacking = «{ $typed }» — это { $subject }. Этого я пока не считаю, а гадать не стану: возьмите числа из справочника.
read-lacking-trapezoidal = трапецеидальная резьба
read-lacking-buttress = упорная резьба
read-lacking-round = круглая резьба
read-lacking-pipe = трубная или коническая резьба
read-lacking-unified = дюймовая резьба
read-lacking-ansi = посадка по американскому стандарту ANSI
read-lacking-ost = старая система допусков ОСТ
read-lacking-drill = подбор сверла или стержня под резьбу
read-lacking-wires = проверка среднего диаметра резьбы по результатам измерений
read-lacking-blocks = набор блока концевых мер
read-lacking-sine_bar = настройка синусной линейки
read-lacking-morse = конус Морзе (ГОСТ 25557)
read-lacking-selective = селективная сборка
read-lacking-press = силовой расчёт посадки с натягом
read-lacking-confidence = доверительный интервал (ГОСТ Р 8.736)
read-lacking-compensator = расчёт цепи с компенсатором
