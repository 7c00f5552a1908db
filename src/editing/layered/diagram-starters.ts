// The first drawing in a new diagram file, by `--type`.
export const DIAGRAM_STARTERS = {
  flowchart: 'flowchart TB\n  start[Start] --> finish[Finish]',
  sequence: 'sequenceDiagram\n  Client->>Service: Request\n  Service-->>Client: Response',
  class: 'classDiagram\n  class Order\n  class Line\n  Order *-- Line',
  state: 'stateDiagram-v2\n  [*] --> Open\n  Open --> Closed\n  Closed --> [*]',
  component: 'flowchart LR\n  subgraph product[Product]\n    web[Web] --> api[API]\n  end',
  deployment: 'flowchart TB\n  subgraph host[Host]\n    service[Service]\n  end\n  service --> store[(Database)]',
};

export type DiagramType = keyof typeof DIAGRAM_STARTERS;
