-- Sets up a new embedded server: its system tables, our database, and its only user.
CREATE DATABASE IF NOT EXISTS mysql;
USE mysql;
${systemTables}
CREATE DATABASE kapcsolat;
INSERT INTO global_priv (Host, User, Priv) VALUES ('127.0.0.1', '${user}', JSON_OBJECT('access', 18446744073709551615,
  'plugin', 'mysql_native_password', 'authentication_string', PASSWORD('${password}')));
