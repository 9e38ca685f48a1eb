"""Solves the model that PyVrpModel wrote with PyVRP's default settings.

Usage: run_pyvrp.py FOLDER SECONDS SEED
It writes FOLDER/plan.json, whose departures are in the model's whole units.
"""
import json
import sys
from pathlib import Path

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime


def read_matrix(path, size, barred):
    """A missing road, or one to a site that the profile may not serve, is longer than any route.

    PyVRP's own reader gives it 2^44, which overflows when it is multiplied by a penalty.
    """
    matrix = np.fromfile(path, dtype="<i8").reshape(size, size)
    too_long = (size + 1) * (matrix.max() + 1)
    matrix[matrix < 0] = too_long
    matrix[barred, :] = too_long
    matrix[:, barred] = too_long
    np.fill_diagonal(matrix, 0)
    return matrix


def read_model(folder):
    model = json.loads((folder / "model.json").read_text())
    size = len(model["locations"])
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(**location) for location in model["locations"]],
        clients=[pyvrp.Client(**client) for client in model["clients"]],
        depots=[pyvrp.Depot(site) for site in model["depots"]],
        vehicle_types=[pyvrp.VehicleType(**vehicle) for vehicle in model["vehicles"]],
        distance_matrices=[read_matrix(folder / "distances", size, barred) for barred in model["profiles"]],
        duration_matrices=[read_matrix(folder / "durations", size, barred) for barred in model["profiles"]],
    )


def main(folder, seconds, seed):
    data = read_model(folder)
    result = pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False)
    routes = [
        {
            "type": int(data.vehicle_type(route.vehicle_type()).name),
            "departure": route.start_time(),
            "stops": [data.client(visit.idx).location for visit in route if visit.is_client()],
        }
        for route in result.best.routes()
    ]
    (folder / "plan.json").write_text(json.dumps({"routes": routes}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]))
