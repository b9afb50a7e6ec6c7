from hopfield_tsp import serve
import network

serve(
    field=network.field,
    advance=network.step,
    model="hopfield-tank",
    dynamics={"activation": "tanh", "integrator": "euler", "tau": 1},
)
