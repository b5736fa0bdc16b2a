-- A later list from the feed brought this member. The feed does not say from when, so first_day is the import's day.
ALTER TABLE bundle_member ADD undated BOOLEAN NOT NULL DEFAULT FALSE;
