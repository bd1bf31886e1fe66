Tests:
  Nouns:
    cat+N+PL: cats
    city+N+PL: [cities, ~citys]
    fox+N+PL: foxes
    mouse+N+PL: [mice, ~mouses]
  Verbs:
    bake+V+PROG: baking
    try+V+PST: tried
    try+V+PROG: trying
    watch+V+3+SG: watches
