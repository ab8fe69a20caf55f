-- What a follow-up changes, or a request that waits for a missing input.
ALTER TABLE users ADD COLUMN last_request TEXT NOT NULL DEFAULT '';
