/** Text as files hold it. */
package dev.knotwork.text;
