-- What a follow-up changes, or a request that waits for a missing input.
ALTER TABLE users ADD COLUMN last_request TEXT NOT NULL DEFAULT '';

-- The hash of the key that brings an account back in a new browser.
ALTER TABLE users ADD COLUMN recovery TEXT;
CREATE UNIQUE INDEX users_by_recovery ON users (recovery) WHERE recovery IS NOT NULL;

-- Hashes of the message or album that an update is about, and of its text. They tell an echo from news.
ALTER TABLE inbox ADD COLUMN subject TEXT;
ALTER TABLE inbox ADD COLUMN wording TEXT;
CREATE INDEX inbox_by_subject ON inbox (subject) WHERE subject IS NOT NULL;

-- Every name that a class has known a user by, so that erasing finds it in the teachers' browser chats.
CREATE TABLE known_names (
    user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    class_id INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
    name TEXT NOT NULL,
    PRIMARY KEY (user_id, class_id, name)
) WITHOUT ROWID;
CREATE INDEX known_names_of_class ON known_names (class_id);
INSERT INTO known_names SELECT user_id, class_id, name FROM members;
