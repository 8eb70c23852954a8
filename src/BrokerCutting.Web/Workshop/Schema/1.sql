-- Each file here takes the database from the version before it to its own. A released file never changes.
-- Times are milliseconds since 1970. A column "search" holds in lower case the text that a row is found by.
-- Large columns come last, so that a list is read without them.

CREATE TABLE projects (
  id TEXT NOT NULL PRIMARY KEY,
  revision INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  is_removed INTEGER NOT NULL DEFAULT 0,
  name TEXT NOT NULL,
  search TEXT NOT NULL,
  rows_of_parts INTEGER NOT NULL,
  uses_rack INTEGER NOT NULL,
  project TEXT NOT NULL -- A project file.
) STRICT;
CREATE INDEX projects_by_change ON projects (is_removed, changed);

CREATE TABLE library (
  only INTEGER PRIMARY KEY CHECK (only = 1),
  revision INTEGER NOT NULL,
  library TEXT NOT NULL
) STRICT;

CREATE TABLE plans (
  id TEXT NOT NULL PRIMARY KEY, -- That of its job.
  project TEXT NOT NULL REFERENCES projects,
  made INTEGER NOT NULL,
  input TEXT NOT NULL, -- A hash of the project as it was then.
  heading TEXT, -- What it comes to. It is null until the search has ended.
  prices TEXT NOT NULL, -- The library's, as they were then.
  state BLOB NOT NULL -- The job with its best plan, as a versioned message like those in the broker.
) STRICT;
CREATE INDEX plans_by_project ON plans (project, made);
