/** The first language that the shop had, which is kept only so that the rules stored in it still open. */
@NullMarked
package com.example.shop.first;

import org.jspecify.annotations.NullMarked;
