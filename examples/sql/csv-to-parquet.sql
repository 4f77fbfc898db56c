-- Turns a CSV file into Parquet, and keeps the rows whose time cannot be read as dead letters.
-- From the project's root:
--   bin/stampmill sql -f examples/sql/csv-to-parquet.sql

CREATE TEMPORARY VIEW orders USING csv OPTIONS (path 'examples/csv/orders.csv', header true);

-- An empty cell is NULL, which is no error; as '' it becomes an EMPTY dead letter.
CREATE TEMPORARY VIEW parsed AS
SELECT *, strptime_result(coalesce(ordered_at, ''), '%d/%m/%Y %H:%M', 'zone=Europe/Paris') AS r
FROM orders;

INSERT OVERWRITE DIRECTORY 'out/orders/parquet' USING parquet
SELECT CAST(order_id AS INT) AS order_id, r.ts AS ordered_at, item,
       CAST(total AS DECIMAL(9, 2)) AS total
FROM parsed WHERE r.error_code IS NULL;

INSERT OVERWRITE DIRECTORY 'out/orders/dead-letters' USING json
SELECT order_id, ordered_at, item, total, r.error_code, r.error_position, r.error_message
FROM parsed WHERE r.error_code IS NOT NULL;

SELECT count(*) AS orders, min(ordered_at) AS first, max(ordered_at) AS last
FROM parquet.`out/orders/parquet`;

SELECT order_id, ordered_at, error_code FROM json.`out/orders/dead-letters` ORDER BY order_id;
