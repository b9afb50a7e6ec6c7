/**
 * The claims whose statement about the model is also checked by `npm run prove`, each with the ids of its theorems in
 * reports/proofs.md. A proof is about the reference, so `certify` still tests each implementation for the claim.
 */
export const PROVED_CLAIMS: Readonly<Record<string, readonly string[]>> = {
  "saddle-matches-lemma-3": ["lemma-3"],
  "saddle-tends-to-remark-8": ["remark-8"],
  "tour-energy-gives-length": ["tour-energy"],
  "stable-points-are-tours": ["tours-are-stable", "stable-vertices-are-tours"],
  "families-follow-their-energy": ["families-gradient"],
  "field-descends-energy": ["gradient", "families-gradient"],
  "tour-energy-is-affine": ["tour-energy", "families-tour-energy"],
  "repair-leaves-only-tours": ["tours-are-stable", "repair"],
  "run-follows-theorem-1": ["theorem-1"],
  "swap-picks-the-better": ["theorem-1", "theorem-1-euler"],
};
