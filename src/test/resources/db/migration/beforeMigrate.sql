-- Many servers make a new database in Latin-1, so no table may depend on the database's own character set.
ALTER DATABASE CHARACTER SET latin1;
