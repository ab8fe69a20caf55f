chat-welcome =
    <b>Квалитет</b> — допуски, посадки и технические измерения.

    Напишите обозначение, и я покажу предельные размеры и схему полей допусков. А в тренировке найду шаг, на котором вы ошиблись.

    Попробуйте пример:
chat-example-fit = Ø30 H7/k6
chat-example-thread = M24 8H/8g
chat-example-inspection = 30 H7 = 30,025
chat-example-deviations = вал 15 +0,3 −0,2
chat-help =
    <b>Что можно написать</b>
    <code>30 H7/k6</code> — посадка
    <code>40 P7</code> — один размер
    <code>вал 15 +0,3 -0,2</code> — свои отклонения
    <code>30 H7 = 30,025</code> — годна ли деталь
    <code>50 ISO 2768-m</code> — общий допуск
    <code>M24x1,5-6H/6g</code> — резьба
    <code>калибр 40 P7</code> — калибры
    <code>подшипник 205</code> — подшипник
    <code>микрометр 12,66</code> — показание шкалы
    <code>что такое натяг</code> — термин

    Можно и своими словами, и целым условием задачи. После ответа можно уточнить: <code>а для 40?</code>, <code>намерил 24,95</code>, <code>почему?</code>

    Знак Ø не обязателен, русские буквы подойдут. Прописная буква — отверстие, строчная — вал.

    <b>Команды</b>
    /topics — все расчёты, по шагам
    /quiz — тренировка
    /practical — практические работы по вариантам
    /check — проверить своё решение
    /learn — теория
    /progress — мои результаты
    /tasks — задания и оценки
    /class — преподавателю
    /privacy — мои данные
    /settings — язык, ГОСТ, напоминания
chat-group-help = В группе я отвечаю на <code>/calc 30 H7/k6</code>, а командой /class администратор подключает её к классу. Тренировки и теория — в личном чате со мной.
chat-calc-usage = Напишите обозначение после команды: <code>/calc 30 H7/k6</code>
chat-unknown-command = Такой команды нет. Список — в /help.
chat-private-only = Эта команда работает в личном чате со мной.
chat-text-only = Фото и голос я не разбираю: скопируйте текст с фото (зажмите его пальцем в галерее) или надиктуйте через микрофон на клавиатуре.
chat-command-meant = Команды /{ $typed } нет, открываю /{ $meant }.
chat-nearest = Похоже, вам нужен один из этих расчётов. Исходные данные я спрошу по одному.
chat-thanked = Рад помочь! Пишите, если нужно ещё что-то посчитать.
chat-farewell = До встречи! Ваши результаты сохранены.
chat-explain-what = Пришлите задачу или обозначение, например <code>30 H7/k6</code>, и я разберу решение по шагам. Могу и объяснить термин: <code>что такое натяг</code>.
chat-key-calculate = Расчёт: { $section }
chat-cancelled = Отменено.
chat-stale = Эта кнопка больше не действует.
chat-failed = У меня произошла ошибка, ничего не изменилось. Попробуйте ещё раз.
chat-inline-open = Открыть бота
chat-inline-more = Схема и решение

## Buttons

chat-key-steps = Решение
chat-key-check = Проверь меня
chat-key-quiz = Тренировка
chat-key-learn = Теория
chat-key-progress = Прогресс
chat-key-settings = Настройки
chat-key-help = Справка

## The command menu

chat-command-quiz = Тренировка
chat-command-learn = Теория
chat-command-progress = Мои результаты
chat-command-check = Проверить своё решение
chat-command-settings = Язык, ГОСТ, напоминания
chat-command-help = Что я умею
chat-command-calc = Рассчитать: /calc 30 H7/k6

## The browser chat

chat-web-title = Квалитет
chat-web-placeholder = Например, 30 H7/k6
chat-web-send = Отправить
chat-web-offline = нет связи
chat-web-no-cookies = разрешите cookie
chat-web-picture = Рисунок к сообщению
chat-web-failed = Не удалось отправить. Попробуйте ещё раз.
chat-key-tasks = Мои задания
chat-key-class = Преподавателю
chat-key-privacy = Мои данные
chat-key-back = ← Назад
chat-key-cancel = Отмена
chat-command-tasks = Задания и оценки
chat-command-class = Преподавателю: классы
chat-command-privacy = Мои данные
chat-web-attach = Прикрепить файл

## Privacy

chat-privacy =
    <b>Что я храню</b>
    • номер вашего аккаунта, настройки, вариант и две последние цифры зачётки;
    • задачи, ваши ответы и результаты;
    • ваш последний запрос, чтобы понять «а для 40?»;
    • имя для журнала, если вы в классе;
    • имя в Telegram, если вы отвечали в викторине или ведёте класс;
    • вопросы, которые вы загрузили;
    • последние 200 сообщений чата в браузере.

    Преподаватель видит только задания и викторины своего класса, но не ваши тренировки и расчёты. Владелец сервера имеет доступ ко всей базе и её резервным копиям.
chat-key-export = Скачать
chat-key-erase = Удалить
chat-key-erase-all = Да, удалить всё
chat-exported = Ваши данные. Результаты открытых контрольных появятся здесь после срока сдачи.
chat-erase-sure = Удалить все ваши данные, включая оценки в журналах? Вернуть их будет нельзя.
chat-erase-classes = Ваши классы перейдут второму преподавателю, а если его нет — будут удалены вместе с журналами.
chat-erased = Ваши данные удалены.

## Forms

chat-key-topics = Расчёты
chat-key-skip = Пропустить
chat-command-topics = Все расчёты, по шагам
chat-which-topic = Что посчитаем? Исходные данные я спрошу по одному.
chat-which-form = Выберите расчёт.
chat-form-refused = Получился запрос <code>{ $request }</code>. С какого места исправить?
chat-key-practical = Практикум
chat-command-practical = Практические работы по вариантам
chat-slow-down = Не так быстро, пожалуйста: отвечаю по порядку. Сверх ста ожидающих сообщений я пропускаю.
chat-too-fast = Не так быстро, пожалуйста. Повторите через несколько секунд.

## Linking a browser

chat-key-link = Связать с Telegram
chat-command-link = Код для входа в браузере
chat-key-sign-out = Отвязать браузер
chat-key-unlink-all = Отвязать все браузеры
chat-link-code = Отправьте в чате в браузере <code>/link { $code }</code>, и результаты станут общими. Код действует сутки и один раз. Никому его не показывайте: он даёт доступ к вашим работам.
chat-link-address = Адрес чата: { $address }
chat-link-ask-code = Отправьте боту в Telegram команду /link и напишите здесь полученный код.
chat-link-bad-code = Код неверен, устарел или уже использован.
chat-link-done = Браузер связан с Telegram: результаты и классы теперь общие. На чужом компьютере отвяжите его перед уходом.
chat-link-linked = Этот браузер уже связан с Telegram.
chat-link-parted = Связь с браузером снята. Все результаты остались в Telegram.
