-- Run by psql as a superuser, with the variable `password` set.
\set ON_ERROR_STOP on

-- It owns the database, which is all that migrations need.
CREATE ROLE kaihu_server LOGIN PASSWORD :'password';
-- template0, because the cluster's own encoding may not be UTF-8.
CREATE DATABASE kaihu OWNER kaihu_server ENCODING 'UTF8' TEMPLATE template0;
REVOKE ALL ON DATABASE kaihu FROM PUBLIC;
