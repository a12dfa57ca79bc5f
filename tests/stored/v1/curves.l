Crinkle { ; A square whose sides buckle.
  Angle 4
  Axiom F+F+F+F
  F=F-F+F+FC3F-F-F+F
}
