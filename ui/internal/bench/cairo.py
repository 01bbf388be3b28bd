"""Prints the median milliseconds in which cairo fills and strokes the polygons on standard input."""
import json
import statistics
import sys
import time

import cairo

context = cairo.Context(cairo.ImageSurface(cairo.FORMAT_RGB24, int(sys.argv[1]), int(sys.argv[2])))
context.set_line_join(cairo.LINE_JOIN_ROUND)

# The paths are made beforehand, so that Python's own time is a few calls for each.
shapes = []
for polygon in json.load(sys.stdin):
    points = [(p["X"], p["Y"]) for p in polygon["Points"]]
    context.move_to(*points[0])
    if polygon["Cubic"]:
        for i in range(1, len(points), 3):
            context.curve_to(*points[i], *points[i + 1], *points[i + 2])
    else:
        for point in points[1:]:
            context.line_to(*point)
    context.close_path()
    fill, stroke = (cairo.SolidPattern(*(polygon[part][c] / 255 for c in "RGB")) for part in ("Fill", "Stroke"))
    shapes.append((context.copy_path(), fill, stroke, polygon["Width"]))
    context.new_path()

times = []
for _ in range(5):
    start = time.perf_counter()
    for path, fill, stroke, width in shapes:
        context.append_path(path)
        context.set_source(fill)
        context.fill_preserve()
        context.set_source(stroke)
        context.set_line_width(width)
        context.stroke()
    times.append(1000 * (time.perf_counter() - start))
print(statistics.median(times))
