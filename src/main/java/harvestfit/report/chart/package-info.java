/** Charts as inline SVG that needs no script, and keeps its text readable at any width. Internal. */
package harvestfit.report.chart;
