"""Plane geometry: polygons, axes, boxes, and the grid that columns stand on."""
