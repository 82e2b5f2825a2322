{
  "nodes": [
    { "id": "in", "type": "inputparameters", "parameters": [{ "name": "n", "type": "DOUBLE" }] },
    { "id": "first", "type": "task", "task_name": "ese_addition", "static_input": { "b": 1 } },
    { "id": "second", "type": "task", "task_name": "ese_addition", "display_name": "<b>Again</b>" },
    { "id": "out", "type": "outputparameters" }
  ],
  "edges": [
    { "from": "in", "from_parameters": ["n"], "to": "first", "to_parameters": ["a"] },
    { "from": "in", "from_parameters": ["n"], "to": "second", "to_parameters": ["b"] },
    { "from": "first", "from_parameters": ["result"], "to": "second", "to_parameters": ["a"] },
    { "from": "second", "from_parameters": ["result"], "to": "out", "to_parameters": [""] }
  ]
}
