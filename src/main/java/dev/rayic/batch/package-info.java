/** The Spring Batch job that prices a day. {@code PricingJobConfiguration} shows it whole. */
package dev.rayic.batch;
