/** An interpreter that turns a rule into SQL, and the tables that it runs on. */
@NullMarked
package com.example.shop.sql;

import org.jspecify.annotations.NullMarked;
