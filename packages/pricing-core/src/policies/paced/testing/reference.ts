// Expected revenues from an independent implementation in SciPy, on 800 prices and 3,000 steps: good to 0.05%.
export const PACED_REFERENCE = {
  'paper-3': { paced: 293.5479886, monitoringCost: 1.5, sliding: 294.9048517, myopic: 298.2817369 },
  'exponential-20': { paced: 4296.559159, monitoringCost: 2.3, sliding: 4319.634409, myopic: 4394.129404 },
  'exponential-100': { paced: 22499.00028, monitoringCost: 2.3, sliding: 22566.5753, myopic: 22735.12286 },
  'uniform-40': { paced: 5257.101365, monitoringCost: 0.45, sliding: 5285.553344, myopic: 5327.055551 },
  'logit-60': { paced: 6294.107981, monitoringCost: 0.19, sliding: 6324.21589, myopic: 6369.511129 },
  'lognormal-25': { paced: 4553.046917, monitoringCost: 0.44, sliding: 4580.853844, myopic: 4651.521547 },
  'weibull-12': { paced: 3623.152121, monitoringCost: 1.1, sliding: 3647.27958, myopic: 3703.072451 },
  'elastic-30': { paced: 2089.068059, monitoringCost: 0.16, sliding: 2098.27663, myopic: 2138.149239 },
};
