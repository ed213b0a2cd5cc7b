/** KAP's monthly portfolio report (Portföy Dağılım Raporu), as tables for a page and a workbook. */
package dev.rayic.report.kap;
