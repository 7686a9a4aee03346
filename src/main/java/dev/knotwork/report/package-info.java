/** What a job has to tell its caller: diagnostics, reports and the exception. */
package dev.knotwork.report;
