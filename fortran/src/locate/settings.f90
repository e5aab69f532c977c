!> What steers a location: the TEST values, the control card and the instruction card.
module settings
   use arithmetic, only: sp, truncated
   implicit none(type, external)
   private
   public :: settings_t, instruction_t, standard_tests

   !> Indices of the TEST values.
   integer, parameter, public :: outlier_rms_s = 1, hold_depth_beyond_km = 2, critical_f = 3, least_step_km = 4, &
      depth_step_limit_km = 5, f_relaxation = 6, duration_constant = 7, duration_slope = 8, duration_per_km = 9, &
      horizontal_step_limit_km = 10, iteration_limit = 11, air_factor = 12, probe_km = 13, ceiling_km = 15, &
      metres_per_elevation_unit = 20

   real(sp), parameter :: standard_tests(20) = [0.1, 10., 2., 0.05, 5., 4., -0.87, 2., 0.0035, 100., &
      8., 0.5, 1., 0., 0., 0., 0., 0., 0., 1.]

   type :: settings_t
      character(len=48) :: heading = ''
      real(sp) :: test(20) = standard_tests
      logical :: has_resets = .false.
      integer :: first_column = 0  !! of the control card; only echoed
      real(sp) :: trial_depth_km = 0  !! ZTR
      real(sp) :: near_km = 0, far_km = 0  !! XNEAR, XFAR
      real(sp) :: vp_vs = 0  !! POS
      integer :: worst_counted_quality = 0  !! IQ
      integer :: missing_stations = 0  !! KMS
      integer :: least_first_motions = 0  !! KFM
      integer :: punch_mode = 0  !! IPUN
      integer :: magnitude_choice = 0  !! IMAG
      integer :: flat_response = 0  !! IR
      integer :: print_level = 0  !! IPRN
      integer :: wide_plot = 0  !! KPAPER
      integer :: auxiliary_rms = 0  !! KTEST
      integer :: azimuth_weighting = 0  !! KAZ
      integer :: sort_by_distance = 0  !! KSORT
      integer :: page_per_event = 0  !! KSEL
      integer :: trial_degrees(2) = 0  !! latitude and longitude, unsigned
      real(sp) :: trial_minutes(2) = 0
   contains
      procedure :: last_iteration
   end type settings_t

   !> An instruction or run-again card, with the solution card of INST 9.
   type :: instruction_t
      integer :: line_number = 0
      integer :: use_s = 0  !! KNST
      integer :: constraint = 0  !! INST
      logical :: runs_again = .false.
      real(sp) :: depth_km = 0  !! trial or fixed
      logical :: has_epicentre = .false.
      real(sp) :: latitude_min = 0, longitude_min = 0  !! signed
      real(sp) :: origin_s = 0  !! of a fixed solution
   contains
      procedure :: fixes_depth, fixes_solution
   end type instruction_t

contains

   pure integer function last_iteration(setup)
      class(settings_t), intent(in) :: setup

      last_iteration = truncated(setup%test(iteration_limit) + 0.0001)
   end function last_iteration

   pure logical function fixes_depth(instruction)
      class(instruction_t), intent(in) :: instruction

      fixes_depth = instruction%constraint == 1
   end function fixes_depth

   pure logical function fixes_solution(instruction)
      class(instruction_t), intent(in) :: instruction

      fixes_solution = instruction%constraint == 9
   end function fixes_solution

end module settings
